export interface JavaMessages {}
