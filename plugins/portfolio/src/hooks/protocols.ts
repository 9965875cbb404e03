export {protocolsHook as default} from '@actions-cli/protocols/index'
