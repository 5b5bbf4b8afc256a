export interface RegistryMessages {}
