// The two sets of rates in Li et al. (2020), section 2.4.

export const variedRates = {
  colonization: { distribution: "uniform", min: 0.6, max: 1 },
  mortality: { distribution: "uniform", min: 0, max: 0.2 },
};

export const equalRates = { colonization: 0.8, mortality: 0.1 };
