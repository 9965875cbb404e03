export type {DoctorHook, PluginFindings} from './contracts.js'
