package slewsim.internal.scenario;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import slewsim.internal.numeric.Decimal;
import slewsim.internal.policies.BuiltIn;
import slewsim.internal.radio.Radio;
import slewsim.internal.radio.fading.FadingModel;
import slewsim.policy.Search;

/**
 * The part of a frame that takes longest, among those that can take minutes. The times are of one AMD EPYC core, and good
 * to a factor of a few: they tell a long frame from a hang.
 *
 * @param cause what takes the time, and what would take less
 */
record SlowWork(double seconds, String cause) {
    private static final double LINK_S = 1e-6;

    /** For each antenna, and each wavelength that a user travels while it is on the air. */
    private static final double WAVELENGTH_S = 1e-5;

    /** For each antenna and each two users. */
    private static final double SEARCH_S = 6e-8;

    /** For each two users. */
    private static final double TOUR_S = 2e-7;

    /** For each two antennas. */
    private static final double TIMETABLE_S = 3e-4;

    private static final Set<String> SEARCHING = Set.of("static", "saho", "adaptive", "staggered", "lookahead");
    private static final Set<String> TOURING = Set.of("guarded", "staggered", "lookahead");
    private static final String QUICK = "; fixed, fan and dynamic are much faster";

    /** Summed over the stations, each with an even share of the users. */
    static SlowWork in(Scenario scenario, Crowd crowd) {
        double users = (double) crowd.atOnce() / scenario.stations().size();
        Radio radio = scenario.hardware().radio();
        double wavelengths =
                radio.fading() == FadingModel.DOPPLER ? crowd.speedMS() * scenario.frameS() / radio.wavelengthM() : 0;
        Map<String, Double> byCause = new LinkedHashMap<>();
        for (ScenarioStation station : scenario.stations()) {
            at(station, users, wavelengths).forEach(work -> byCause.merge(work.cause, work.seconds, Double::sum));
        }
        return new SlowWork(
                byCause.values().stream().mapToDouble(seconds -> seconds).sum(),
                Collections.max(byCause.entrySet(), Map.Entry.comparingByValue())
                        .getKey());
    }

    private static List<SlowWork> at(ScenarioStation station, double users, double wavelengths) {
        PolicyChoice policy = station.policy();
        String name = policy.provider() instanceof BuiltIn builtIn ? builtIn.name() : "";
        double antennas = station.hardware().array().size();
        double mounts = station.hardware().mounts();
        boolean searches = SEARCHING.contains(name) && !policy.values().containsValue(Search.PAPER);
        return List.of(
                new SlowWork(LINK_S * antennas * users, "each antenna has a link to each user"),
                new SlowWork(
                        WAVELENGTH_S * antennas * wavelengths * Math.min(1, users),
                        "doppler fading is followed through each of the " + Decimal.rounded(wavelengths, 2)
                                + " wavelengths that a user travels in it; radio.fading: iid or quasi_static holds the fading for a frame"),
                new SlowWork(
                        searches ? SEARCH_S * antennas * users * users : 0,
                        "a full search for a static pointing grows with the square of the users" + QUICK),
                new SlowWork(
                        TOURING.contains(name) ? TOUR_S * users * users : 0,
                        "the choice of users to turn to grows with the square of the users" + QUICK),
                new SlowWork(
                        name.equals("staggered") && users > 1 ? TIMETABLE_S * mounts * mounts : 0,
                        "staggered's timetables grow with the square of the antennas; lookahead lets antennas share them"));
    }
}
