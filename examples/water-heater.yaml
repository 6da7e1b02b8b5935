format: 1
title: {en: Water heater, es: Calentador de agua}
statement:
  en: >-
    An insulated tank holds {{ m }} of water ($c = {{ c }}$) at {{ T_1 }}. Its heater gives {{ P }}.
  es: >-
    Un depósito aislado contiene {{ m }} de agua ($c = {{ c }}$) a {{ T_1 }}. Su calefactor entrega
    {{ P }}.
given:
  m: {from: 80, to: 200, by: 10, unit: kg}
  c: {value: 4.18, unit: kJ/(kg*K)}
  P: {one_of: [1.5, 2, 2.5, 3], unit: kW}
  T_1: {from: 8, to: 20, by: 1, unit: degC}
  T_2: {from: 55, to: 70, by: 5, unit: degC}
  t_3: {one_of: [30, 40, 45], unit: min}
parts:
  - ask:
      en: Find the rise in temperature, the heat and the time needed to reach {{ T_2 }}.
      es: Calcule el aumento de temperatura, el calor y el tiempo necesarios para llegar a {{ T_2 }}.
    steps:
      delta_T:
        formula: T_2 - T_1
        unit: degC
        points: 1
      Q:
        formula: m * c * delta_T
        unit: MJ
        points: 1
        mistakes:
          kelvin-offset:
            formula: m * c * (delta_T + 273.15 [K])
            says:
              en: A difference of temperatures is the same in °C as in K.
              es: Una diferencia de temperaturas es la misma en °C que en K.
      t:
        formula: Q / P
        unit: min
        points: 1
  - ask:
      en: Find the temperature of the water {{ t_3 }} after the heater is switched on.
      es: Calcule la temperatura del agua {{ t_3 }} después de encender el calefactor.
    steps:
      T_3:
        formula: T_1 + P * t_3 / (m * c)
        unit: degC
        points: 1
examples:
  original:
    given: {m: 150, P: 3, T_1: 15, T_2: 60, t_3: 30}
    expect: {delta_T: 45, Q: 28.215, t: 156.75, T_3: 23.61}
