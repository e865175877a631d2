#!/usr/bin/env node
import '../../dist/compiler/src/cli/main.js'
