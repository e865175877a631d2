import lensmith from 'lensmith/vite'
import { defineConfig } from 'vite'

export default defineConfig({ plugins: [lensmith({ strict: true })] })
