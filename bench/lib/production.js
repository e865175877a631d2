// Imported first, to set up the process.
import { setFlagsFromString } from 'node:v8'

// Some peers read this as they load, and drop their development checks.
process.env.NODE_ENV = 'production'

// Checking that candidates agree keeps their results alive. V8 may conclude that later ones will live long too,
// and allocate them in the old space, which in some runs adds 300 ns to every candidate.
setFlagsFromString('--no-allocation-site-pretenuring')
