"""Which units exist, and how each may be spelt. pint is asked only for their sizes."""


def _rows(table: str) -> dict[str, str]:
    """Each row's first word, and the rest of it. A semicolon or a new line ends a row."""
    rows = (row.strip().partition(" ") for row in table.replace("\n", ";").split(";"))
    return {name: rest for name, _, rest in rows if name}


# Each prefix in words, as pint spells it first.
PREFIXES = _rows("""
    q quecto; r ronto; y yocto; z zepto; a atto; f femto; p pico; n nano; µ micro; m milli mili
    c centi; d deci; da deca deka; h hecto; k kilo kil; M mega meg; G giga; T tera; P peta; E exa
    Z zetta; Y yotta; R ronna; Q quetta
""")
# These take every prefix. Those listed are in daily use, and so are known in any capitals.
PREFIXED = _rows("""
    m n µ m c d h k; g µ m k M; s n µ m; A n µ m k; K; mol m k; cd; rad µ m; sr; Hz k M G
    N µ m da k M G; Pa m h k M G; J µ m k M G; W n µ m k M G; C f p n µ m; V µ m k M; F p n µ m
    Ω µ m k M G; S µ m; Wb m; T µ m; H n µ m; lm; lx; Bq; Gy; Sv; kat
    L µ m c d h; Wh k M G; VA k M; var k M; Ah m; eV k M; bar m; cal k M; VAh k; varh k
""")
UNPREFIXED = """
    degC degF degR delta_degC delta_degF deg arcmin arcsec gon % ppm min h day week month year
    in ft yd mi acre gal lb oz slug t lbf ozf kip kgf gf tf psi ksi kpsi Mpsi atm Torr mmHg cmHg
    inHg hp Btu mph cP cSt
"""
# Those that pint lacks, or takes for something else: a size in its words, after any factor.
DEFINED = _rows("""
    h hour; % percent; ‰ 1e-3; ppb 1e-9; µε ppm; gon grade; mil thou; µin microinch; Å angstrom
    ha hectare; kcmil kilocircular_mil; cc cm**3; bbl oil_barrel; Mt megatonne; lbmol 453.59237 mol
    kph km/hour; knot knot; fps ft/s; fpm ft/minute; ips inch/s; gn standard_gravity
    gpm gallon/minute; gph gallon/hour; mgd 1e6 gallon/day; lpm L/minute; lps L/s; lph L/hour
    cfs ft**3/s; cfm ft**3/minute; cfh ft**3/hour; cmh m**3/hour
    psia psi; psig psi; bara bar; barg bar; Msi Mpsi; psf lbf/ft**2; ksf kip/ft**2; Torr torr
    plf lbf/ft; klf kip/ft; pcf lbf/ft**3; kcf kip/ft**3; pci lbf/inch**3
    mca 9806.65 Pa; cmca 98.0665 Pa; mmca 9.80665 Pa; mH2O 9806.65 Pa; cmH2O 98.0665 Pa
    mmH2O 9.80665 Pa; inH2O 249.08891 Pa; ftH2O 2989.06692 Pa
    CV metric_horsepower; TR refrigeration_ton; Btuh Btu/hour; MBH kiloBtu/hour; MMBtu megaBtu
    frig kilocalorie; tep tonne_of_oil_equivalent; P poise; St stokes
    var VA; VAh VA*hour; varh VA*hour; Ah A*hour
""")
# A level is a plain number, never converted to the ratio that it stands for.
LEVELS = ("dB", "dBm", "dBW", "dBV")
# A turn or a cycle is a plain count: each of these is that many per unit of time.
COUNTS = _rows("rev; turns; cycle; cycles; rpm 1/minute; rps 1/second; rph 1/hour")
# Each is a dimension of its own. The first row's are all written $ at home.
DOLLAR_SIGNS = _rows("$; USD; CAD; AUD; NZD; SGD; HKD; MXN; CLP; ARS; COP; UYU; DOP; BRL")
CURRENCIES = DOLLAR_SIGNS | _rows("""
    EUR; GBP; CHF; JPY; CNY; INR; KRW; SEK; NOK; DKK; PLN; CZK; ZAR; TRY; AED; SAR; PHP
    PEN; BOB; PYG; VES; CRC; GTQ; HNL; NIO; PAB; UF
""")
OTHER_SPELLINGS = _rows("""
    m meter meters metre metres metro metros mts; µm micron microns micra micras
    in inch inches pulg plg pulgada pulgadas; ft foot feet pie pies; mil mils
    yd yard yards yarda yardas; mi mile miles milla millas; acre acres; knot knots nudo nudos
    ha hectare hectares hectárea hectáreas; kcmil MCM; gal gallon gallons galón galones
    L l lt lts liter liters litre litres litro litros; mL ml; cL cl; dL dl; hL hl; µL µl ul
    g gr gram grams gramo gramos; kg kgs kilo kilos; t tn Tn tonne tonnes tonelada toneladas
    lb lbs lbm pound pounds libra libras; oz ounce ounces onza onzas; slug slugs
    mol mole moles; kmol kgmol
    s sec secs seg sg second seconds segundo segundos; min mins minute minutes minuto minutos
    h hr hrs hs hour hours hora horas; day days día días; week weeks semana semanas
    month months mes meses; year years yr año años
    N newton newtons Nw; kgf kp kilopondio kilopondios; tf tonf Tf; kip kips klbf
    Pa pascal pascals pascales; bar bars bares; atm atmosphere atmospheres atmósfera atmósferas
    Torr torr; inH2O inwc inwg; P poise poises; St stokes
    J joule joules julio julios; cal calorie calories caloría calorías; Btu BTU
    frig frigoría frigorías; eV electronvolt electronvolts electronvoltio electronvoltios
    W watt watts vatio vatios; hp HP bhp horsepower; CV cv
    Hz hertz hercio hercios; V volt volts voltio voltios
    A amp amps ampere amperes amperio amperios; VA voltampere voltamperes voltamperio voltamperios
    var VAr VAR vars; kvar kVAr kVAR; Mvar MVAr MVAR; kvarh kVArh
    Ω ohm ohms ohmio ohmios Ohm; mΩ mohm mohms; kΩ kohm kohms; MΩ Mohm Mohms; S siemens mho mhos
    F farad farads faradio faradios; H henry henries henrys henrio henrios
    C coulomb coulombs culombio culombios; T tesla teslas; Wb weber webers
    cd candela candelas; lm lumen lumens lúmenes; lx lux; sr steradian steradians estereorradián
    Bq becquerel becquerels; Gy gray grays; Sv sievert sieverts; kat katal
    dB dBA decibel decibels decibelio decibelios decibeles
    K kelvin kelvins °K; degC °C celsius; degF °F fahrenheit; degR °R R rankine
    delta_degC Δ°C; delta_degF Δ°F
    deg ° degree degrees grado grados; rad rads radian radians radián radianes
    % percent porciento pct; µε microstrain microstrains microdeformaciones; kph kmh kmph KPH
    rev revs revolution revolutions revolución revoluciones; rpm RPM
    turns turn vuelta vueltas giro giros; cycle ciclo; cycles ciclos cyc
    EUR € euro euros; GBP £; JPY ¥ yen yenes; USD US$ dollar dollars dólar dólares; $ peso pesos
    PEN soles; BRL R$
""")
# Units that only pint knows, by a short name, and that really do take prefixes.
RARELY_PREFIXED = _rows("erg; dyn; Gal; Oe; Mx; Ci; rem; Da; pc; toe; ton; tex; ly; St")
# In edition 1 these were left to pint, which took them for something else: cfm for a length.
REDEFINED = _rows("bbl; cfm; hbar; mca; mcd; pct; THz; nHz; µHz; uHz")
