export interface StateMessages {}
