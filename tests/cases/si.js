const FACTORS = { "": 1, N: 1, "N*m": 1, J: 1, mm: 1e-3, kN: 1e3, kPa: 1e3 };

/** A value of worked.json in SI. */
export function si(text) {
  const [number, unit = ""] = text.split(" ");
  return Number(number) * FACTORS[unit];
}
