export const MAX_FILE_MEGABYTES = 64;
/** Of the parts of a workbook that are read. Pictures and the like are never unpacked. */
export const MAX_UNPACKED_MEGABYTES = 256;
/** In the rectangle around the cells that are read: room for the largest table with 80 columns. */
export const MAX_CELLS = 8_500_000;
