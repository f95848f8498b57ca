from bank.topics import Formula

SHEET = [
    Formula("Slenderness", ["k = sqrt(I/A)", "lambda = L_e/k"],
            "Loads and stresses on this sheet are positive in compression. Use the least principal $I$. If the bracing "
            "differs about the two axes, check each with its own $L_e$: the greater $lambda$ governs."),
    Formula("Equation of a bent strut", ["E I y'' = -P y", "y = C_1 cos(mu x) + C_2 sin(mu x)", "mu^2 = P/(E I)"],
            "$y$ is measured from the line of thrust. A bent shape fits the end conditions only at certain loads."),
    Formula("Euler's load", ["P_e = pi^2 E I/L_e^2", "sigma_e = pi^2 E/lambda^2"],
            "For a straight, elastic column, loaded on its axis. The safe load is $P_e$ over the factor of safety."),
    Formula("Effective length", ["L_e = K L"],
            "$K$ is 1 for pinned ends, 2 for fixed and free, and $1/2$ for fixed ends that cannot sway. For fixed and "
            "pinned it is about $1/sqrt(2)$ or 0.7; exactly, $P_e = 20.19 E I/L^2$."),
    Formula("Limit of Euler's formula", ["lambda_c = pi sqrt(E/sigma_c)"],
            "A stockier column reaches its crushing or yield stress $sigma_c$ before it can buckle."),
    Formula("Rankine's formula", ["1/P_R = 1/(sigma_c A) + 1/P_e", "P_R = sigma_c A/(1 + a lambda^2)"],
            "For any slenderness. In theory $a = sigma_c/(pi^2 E)$. Tables give $1/7500$ for mild steel and $1/1600$ "
            "for cast iron: use the value that the problem gives."),
    Formula("Rankine's formula, eccentric load",
            ["P = sigma_c A/(1 + a lambda^2 + m)", "P = sigma_c A/((1 + a lambda^2) (1 + m))", "m = e y_c/k^2"],
            "The additive and the product form. $y_c$ reaches from the centroid to the most compressed fibre."),
    Formula("Secant formula", ["sigma_max = P/A (1 + e y_c/k^2 sec(L_e/2 sqrt(P/(E I))))"],
            "The angle is in radians. Stress is not proportional to load, so put a factor of safety on the load."),
    Formula("Initial bow", ["y_max = c P_e/(P_e - P)", "sigma_max = P/A (1 + y_max y_c/k^2)"],
            "For a half sine wave of height $c$. $y_max$ includes the initial bow."),
    Formula("Perry's formula", ["(sigma_max/sigma_0 - 1) (1 - sigma_0/sigma_e) = (1.2 e + c) y_c/k^2"],
            "$sigma_0 = P/A$ is the lesser root. It comes from putting $1.2 P_e/(P_e - P)$ for the secant."),
]
