// Each way of running lensmith that the docs name, through the real tool, from the packed tarball.
// The rows share one install, and so are one file to Vitest.
import './toolchains/commonjs.js'
import './toolchains/register.js'
import './toolchains/build-command.js'
import './toolchains/components.js'
import './toolchains/astro.js'
import './toolchains/libraries.js'
import './toolchains/bun.js'
import './toolchains/next.js'
