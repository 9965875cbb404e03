export type {DoctorHook, PluginFindings} from './hook.js'
