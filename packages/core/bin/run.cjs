#!/usr/bin/env node
require('./launch.cjs')(require('node:path').dirname(__dirname))
