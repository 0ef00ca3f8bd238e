/**
 * Drive power of a hydraulic pump in kW, from L/min and MPa.
 * @equation
 */
export function pumpPower(flow: number, pressure: number, efficiency: number): number {
  return (flow * pressure) / (60 * efficiency);
}

/**
 * Output in loose m³ per hour, from a bucket in m³.
 * @equation Rochmanhadi
 */
export function loaderOutput(
  bucketVolume: number,
  fillFactor: number,
  cycleSeconds: number,
  jobEfficiency: number,
): number {
  return (3600 * bucketVolume * fillFactor * jobEfficiency) / cycleSeconds;
}
