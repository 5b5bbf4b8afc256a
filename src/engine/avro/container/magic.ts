export const MAGIC = Uint8Array.of(0x4f, 0x62, 0x6a, 0x01);

export function isAvroContainer(bytes: Uint8Array): boolean {
  return MAGIC.every((byte, index) => bytes[index] === byte);
}
