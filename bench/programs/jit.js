export { compile } from 'lensmith/jit'
