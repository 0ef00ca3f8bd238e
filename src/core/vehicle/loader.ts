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

export type Undercarriage = 'wheels' | 'tracks';

const RATED_SHARE: Record<Undercarriage, number> = { wheels: 0.5, tracks: 0.35 };

/**
 * Static tipping load that a rated load calls for, both in kg.
 * @equation
 */
export function tippingLoadNeeded(ratedLoad: number, undercarriage: Undercarriage): number {
  return ratedLoad / RATED_SHARE[undercarriage];
}

/**
 * Share of an engine's power left at an air temperature in °C: it loses 1 % for every 10 °F above 85 °F.
 * @equation
 */
export function temperatureDerating(temperature: number): number {
  return 1 - Math.max(0, 1.8 * temperature + 32 - 85) / 1000;
}

/**
 * Share of an engine's power left at an altitude in m, if it loses so many percent per 100 m above `fullPowerUpTo`.
 * @equation
 */
export function altitudeDerating(altitude: number, fullPowerUpTo: number, lossPer100m: number): number {
  return 1 - ((lossPer100m / 100) * Math.max(0, altitude - fullPowerUpTo)) / 100;
}
