package slewsim.internal.trace.table;

import java.util.Collection;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import slewsim.internal.trace.io.TraceFile;
import slewsim.internal.trace.sample.Samples;

/** Notices times of day that were written as hhmmss and read as seconds: each new minute seems to take 40 s more. */
final class PackedTimes {
    private static final double HOUR = 10_000;

    private PackedTimes() {}

    /** Refuses times of which that is likely, and warns of those of which it may be so. */
    static void check(Collection<Samples> users, Column time, TraceFile file) {
        if (!all(users, number -> !Double.isNaN(unpacked(number)))) {
            return;
        }
        double usual = Samples.usualStepS(users);
        long mended = users.stream()
                .flatMapToInt(user ->
                        IntStream.range(1, user.size()).filter(i -> isMended(user.timeS(i - 1), user.timeS(i), usual)))
                .count();
        String doubt = time
                + " may hold times of day as hhmmss; set trace.time_format to HHmmss if so, or else trace.time_unit to s";
        // Small numbers are seconds far more often than they are the hour after midnight.
        if (mended >= (all(users, number -> number < HOUR) ? 3 : 1)) {
            throw file.error(doubt);
        }
        // Within one hour, nothing tells whole minutes from seconds in steps of 100.
        if (all(users, number -> number >= HOUR && number % 100 == 0)) {
            file.warn(doubt);
        }
    }

    private static boolean all(Collection<Samples> users, DoublePredicate timeFits) {
        return users.stream().allMatch(user -> user.timesS().allMatch(timeFits));
    }

    /** Whether reading a long step as hhmmss makes it as short as the usual ones. */
    private static boolean isMended(double from, double to, double usual) {
        double stepS = unpacked(to) - unpacked(from);
        return to - from > 1.2 * usual && stepS <= 2 * usual && 2 * stepS < to - from;
    }

    /** The seconds since midnight, or NaN if there is no such time. */
    private static double unpacked(double hhmmss) {
        int minutes = (int) (hhmmss / 100);
        double seconds = hhmmss % 100;
        boolean valid = hhmmss >= 0 && hhmmss < 24 * HOUR && minutes % 100 < 60 && seconds < 60;
        int minuteOfDay = minutes / 100 * 60 + minutes % 100;
        return valid ? 60.0 * minuteOfDay + seconds : Double.NaN;
    }
}
