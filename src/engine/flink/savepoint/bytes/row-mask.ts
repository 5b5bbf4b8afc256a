// As `RowSerializer` and `MaskUtils`: a row starts with a mask, highest bit first. Its first two
// bits are the `RowKind`, and then comes one for each field that is set if the field is null.

const KIND_BITS = 2;

export function rowMaskLength(fieldCount: number): number {
  return Math.ceil((KIND_BITS + fieldCount) / 8);
}

export function nullBitOf(position: number): [byte: number, bit: number] {
  const index = KIND_BITS + position;
  return [index >> 3, 0x80 >> (index & 7)];
}
