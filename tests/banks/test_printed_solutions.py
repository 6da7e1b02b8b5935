"""The sources' own solutions, typed as they spell them, lose only their known slips."""

import pytest

import pauta
from pauta.banks.loader import open_problem

CANTILEVER = """F_a=1,5 [kN]|F_m=3,5 [kN]|M_a=525 [Nm]|M_m=1225 [Nm]|Se_0=315 [MPa]|k_a=0,817
d_e=14,8 [mm]|k_b=0,929|S_e=239,26 [MPa]|K_t=1,7|q=0,83|K_f=1,581|sigma_a0=83,56|sigma_m0=194,96
sigma_a=132,1 [MPa]|sigma_m=308,2 [MPa]|n_goodman=0,96|n_gerber=1,19|n_soderberg=1,19|n_y=1,2
conservative=Goodman"""
NOTCHED = """F_a=1,5 [kN]|F_m=6,5 [kN]|R_1a=1,8|R_1m=7,8|R_2a=1,2|R_2m=5,2|M_aA=180 [Nm]|M_mA=780
M_aB=240|M_mB=1040|diagrams=100%|k_a=0,839|k_b=0,816|S_e=145,14 [MPa]|K_tA=2|K_tsA=1,5|K_tB=1,79
K_tsB=1,5|q=0,81|q_s=0,98|K_fA=1,81|K_fB=1,64|K_fsA=1,49|K_fsB=1,49|sigma_aA=38,96|sigma_mA=168,8
tau_mA=22,27|sigma_aB=54,11|sigma_mB=234,5|tau_mB=25,61|critical=B|vm_a=54,11|vm_m=238,6
n_asme=1,21"""
ROTATING = """R_A=3940,5 N|R_B=2734,5 N|M_C=902.378,8 N·mm|M_D=694.560 N·mm|M_E=500.450 N·mm
sigma_C=143,6 MPa|sigma_D=215,9 MPa|sigma_E=118,9 MPa|K_tD=1,56|q_D=0,9|K_fD=1,504|K_tE=1,7
q_E=0,85|K_fE=1,595|critical=D|sigma_r=215,9|C_s=0,85|C_f=0,856|S_e=186,63 MPa|S_3=513|S_6=124,09
N=67.528 ciclos|t=225 min|sigma_2=431,8|valid=No"""
CRACKED = """M=270 Nm|sigma_0=101'86 MPa|K_t=1'64|q=0'81|K_f=1'52|sigma_max=155 MPa
delta_sigma=155 MPa|delta_K=14'13 MPa√m|grows=Sí|a_c=13'71 mm|N=127023 vueltas"""
GAUGE = "sigma=10^5 F Pa|epsilon=1'4286·10^-6 F|V_out=3'57·10^-6 F"


@pytest.mark.parametrize("boxes", ["all", None])
@pytest.mark.parametrize(
    ("problem", "typed", "slips"),
    [
        ("cantilever-bar", CANTILEVER, {"n_soderberg": True}),
        ("notched-shaft", NOTCHED, {"S_e": False}),
        ("rotating-shaft-life", ROTATING, {"R_A": True}),
        ("cracked-shaft", CRACKED, {}),
        ("strain-gauge", GAUGE, {}),
        ("transmission-angle", "gamma_min=25'21º", {}),
    ],
    ids=lambda each: each if isinstance(each, str) and "=" not in each else "",
)
def test_only_the_known_slips_are_lost(problem, typed, slips, boxes):
    usual = open_problem(problem).boxes
    pairs = (each.split("=") for each in typed.replace("\n", "|").split("|"))
    answers = {name: text for name, text in pairs if boxes == "all" or name in usual}
    steps = pauta.mark(problem, answers, example="original", boxes=boxes).steps
    lost = {name for name in answers if steps[name].score != steps[name].max}
    assert lost == set(slips)
    assert all(steps[name].diagnosis for name, is_diagnosed in slips.items() if is_diagnosed)
