// What `node -r lensmith/register` loads. Node repeats each `-r` in its loader thread, where nothing is to be
// registered, and where Node 22 cannot `require` an ES module. So this part is CommonJS.
import { createRequire } from 'node:module'
import threads from 'node:worker_threads'

if (!(threads as { isInternalThread?: boolean }).isInternalThread) createRequire(__filename)('./register.js')
