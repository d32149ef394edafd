package slewsim.internal.policies.staggered;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.util.FastMath;
import slewsim.internal.policies.planning.Rota;
import slewsim.internal.policies.planning.Stint;
import slewsim.policy.User;

/**
 * A stint on the horizon's clock, with all that its rate depends on besides γ.
 *
 * @param index the user's, in the frame's observation
 */
record Airing(int frame, int index, User user, double powerW, double startS, double endS) {
    /** Of every stint in consecutive frames, by time. */
    static List<Airing> of(List<Rota> rotas) {
        List<Airing> airings = new ArrayList<>();
        double freeS = 0;
        for (int f = 0; f < rotas.size(); f++) {
            Rota rota = rotas.get(f);
            double frameS = rota.seen().frameS();
            for (Stint stint : rota.stints()) {
                int m = stint.user();
                double startS = FastMath.max(freeS, f * frameS + stint.startS());
                freeS = f * frameS + FastMath.min(frameS, stint.endS());
                airings.add(new Airing(
                        f, m, rota.seen().users().get(m), rota.share(m).powerW(), startS, freeS));
            }
        }
        return airings;
    }

    double rateBps(double snrPerWatt) {
        return user.rateBps(powerW, snrPerWatt);
    }
}
