export interface AvroMessages {}
