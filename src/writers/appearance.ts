// How charts and printed pages look, in a file and in Excel alike.

/** Sizes are in points. */
export const CHART_LOOK = {
  titleSize: 11,
  textSize: 9,
  lineWidth: 1.5,
  markerSize: 5,
  gridColor: '#E3E3E3',
  axisColor: '#8C8C8C',
} as const;

/** In inches. */
export const PAGE_MARGINS = {
  left: 0.5,
  right: 0.5,
  top: 0.5,
  bottom: 0.65,
  header: 0.25,
  footer: 0.3,
} as const;

/** "2 / 7", in Excel's footer codes. */
export const PAGE_NUMBER = '&P / &N';
