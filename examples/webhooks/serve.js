// Serves a build that no bundler has touched: `npm run build && npm start`, or `npm run dev`.
import { resolve } from 'node:path'
import { pathToFileURL } from 'node:url'

const { createService } = await import(pathToFileURL(resolve(process.argv[2])).href)
console.log(await createService().listen({ host: '127.0.0.1', port: Number(process.env.PORT ?? 3000) }))
