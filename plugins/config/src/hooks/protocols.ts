export {protocolsHook as default} from '@actions-cli/protocols/hook'
