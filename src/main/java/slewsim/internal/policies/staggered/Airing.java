package slewsim.internal.policies.staggered;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.util.FastMath;
import slewsim.internal.policies.planning.Rota;
import slewsim.internal.policies.planning.Stint;
import slewsim.internal.policies.planning.Worth;
import slewsim.policy.User;

/**
 * A stint on the horizon's clock, with all that its rate depends on besides γ.
 *
 * @param index the user's, in the frame's observation
 * @param weight what each further bit is worth
 */
record Airing(int frame, int index, User user, double weight, double powerW, double startS, double endS) {
    /** Of every stint in consecutive frames, by time. */
    static List<Airing> of(List<Rota> rotas) {
        List<Airing> airings = new ArrayList<>();
        double freeS = 0;
        for (int f = 0; f < rotas.size(); f++) {
            Rota rota = rotas.get(f);
            double frameS = rota.seen().frameS();
            double topBps = rota.served().stream()
                    .mapToDouble(m -> rota.seen().users().get(m).device().weight() * plannedBps(rota, m))
                    .max()
                    .orElse(0);
            for (Stint stint : rota.stints()) {
                int m = stint.user();
                double startS = FastMath.max(freeS, f * frameS + stint.startS());
                freeS = f * frameS + FastMath.min(frameS, stint.endS());
                airings.add(new Airing(
                        f,
                        m,
                        rota.seen().users().get(m),
                        weight(rota, m, topBps),
                        rota.share(m).powerW(),
                        startS,
                        freeS));
            }
        }
        return airings;
    }

    double rateBps(double snrPerWatt) {
        return user.rateBps(powerW, snrPerWatt);
    }

    /** A user who is served only for its minimum's sake takes air time from the best one, and gain gives that back. */
    private static double weight(Rota rota, int m, double topBps) {
        User user = rota.seen().users().get(m);
        boolean onFloor =
                !Worth.fallsShort(user.device().minBits(), rota.share(m).bits()) && plannedBps(rota, m) > 0;
        return onFloor ? topBps / plannedBps(rota, m) : user.device().weight();
    }

    private static double plannedBps(Rota rota, int m) {
        return rota.seen().users().get(m).rateBps(rota.share(m).powerW(), rota.snrPerWatt(m));
    }
}
