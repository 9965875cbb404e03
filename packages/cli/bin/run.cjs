#!/usr/bin/env node
require('@actions-cli/core/launch')(require('node:path').dirname(__dirname))
