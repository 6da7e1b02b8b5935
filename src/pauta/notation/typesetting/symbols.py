"""The LaTeX commands that mathematical text may use, and the characters they stand for."""


def _pairs(table: str) -> dict[str, str]:
    words = table.split()
    return dict(zip(words[::2], words[1::2], strict=True))


GREEK = _pairs("""
    alpha α  beta β  gamma γ  delta δ  epsilon ϵ  varepsilon ε  zeta ζ  eta η  theta θ  vartheta ϑ
    iota ι  kappa κ  lambda λ  mu μ  nu ν  xi ξ  pi π  varpi ϖ  rho ρ  varrho ϱ  sigma σ  varsigma ς
    tau τ  upsilon υ  phi ϕ  varphi φ  chi χ  psi ψ  omega ω  Gamma Γ  Delta Δ  Theta Θ  Lambda Λ
    Xi Ξ  Pi Π  Sigma Σ  Upsilon Υ  Phi Φ  Psi Ψ  Omega Ω
""")
OPERATORS = _pairs("""
    times ×  cdot ⋅  pm ±  mp ∓  div ÷  ast ∗  star ⋆  circ ∘  bullet ∙  cup ∪  cap ∩  wedge ∧
    land ∧  vee ∨  lor ∨  oplus ⊕  otimes ⊗  odot ⊙  setminus ∖
""")
RELATIONS = _pairs("""
    leq ≤  le ≤  geq ≥  ge ≥  leqslant ⩽  geqslant ⩾  neq ≠  ne ≠  approx ≈  simeq ≃  cong ≅  sim ∼
    equiv ≡  propto ∝  ll ≪  gg ≫  lesssim ≲  gtrsim ≳  in ∈  notin ∉  subset ⊂  subseteq ⊆  perp ⊥
    parallel ∥  mid ∣  rightarrow →  to →  leftarrow ←  leftrightarrow ↔  Rightarrow ⇒  Leftarrow ⇐
    Leftrightarrow ⇔  longrightarrow ⟶  Longrightarrow ⟹  implies ⟹  iff ⟺  mapsto ↦  uparrow ↑
    downarrow ↓  rightleftharpoons ⇌  circlearrowleft ↺  circlearrowright ↻  therefore ∴
""")
LARGE = _pairs("sum ∑  prod ∏  int ∫  iint ∬  iiint ∭  oint ∮")
OTHERS = _pairs("""
    infty ∞  partial ∂  nabla ∇  prime ′  ldots …  dots …  cdots ⋯  vdots ⋮  angle ∠  triangle △
    varnothing ∅  emptyset ∅  diameter ∅  ell ℓ  hbar ℏ  forall ∀  exists ∃  neg ¬  top ⊤  square □
    dagger †  Re ℜ  Im ℑ  langle ⟨  rangle ⟩  lfloor ⌊  rfloor ⌋  lceil ⌈  rceil ⌉  Vert ‖
    lVert ‖  rVert ‖  backslash \\
""")
SIGNS = OPERATORS | RELATIONS | LARGE | OTHERS
# The first name listed for a character is the one that is written.
COMMANDS = {char: name for name, char in reversed((GREEK | SIGNS).items())}

_FUNCTIONS = """sin cos tan cot sec csc arcsin arccos arctan sinh cosh tanh coth ln log lg exp
    min max lim det arg sup inf sen tg"""
FUNCTION_NAMES = frozenset(_FUNCTIONS.split())
# Each accent or typeface, and its name in Typst.
STYLES = _pairs("""
    bar macron  overline overline  underline underline  hat hat  widehat hat  tilde tilde
    widetilde tilde  dot dot  ddot dot.double  vec arrow  overrightarrow arrow  mathbf bold
    boldsymbol bold  mathcal cal  mathbb bb  mathrm upright  mathit italic  mathsf sans
""")
BINARY_SIGNS = frozenset("+−") | frozenset(OPERATORS.values())
RELATION_SIGNS = frozenset("=<>:") | frozenset(RELATIONS.values())
