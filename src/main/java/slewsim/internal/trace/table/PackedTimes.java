package slewsim.internal.trace.table;

import java.util.Collection;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import slewsim.internal.trace.sample.Samples;

/** Notices times of day that were written as hhmmss and read as seconds: each new minute seems to take 40 s more. */
final class PackedTimes {
    private static final double HOUR = 10_000;

    private PackedTimes() {}

    /** Whether every time can be hhmmss, and reading it so makes long steps as short as the usual ones. */
    static boolean areLikely(Collection<Samples> users) {
        if (!all(users, time -> !Double.isNaN(unpacked(time)))) {
            return false;
        }
        double usual = Samples.usualStepS(users);
        long mended = users.stream()
                .mapToLong(user -> IntStream.range(1, user.size())
                        .filter(i -> isMended(user.timeS(i - 1), user.timeS(i), usual))
                        .count())
                .sum();
        // Small numbers are seconds far more often than they are the hour after midnight.
        boolean large = !all(users, time -> time < HOUR);
        return mended >= (large ? 1 : 3);
    }

    /** Whether every time can be hhmm00. Within one hour, nothing tells those from seconds in steps of 100. */
    static boolean mayBeWholeMinutes(Collection<Samples> users) {
        return all(users, time -> time >= HOUR && time % 100 == 0 && !Double.isNaN(unpacked(time)));
    }

    private static boolean all(Collection<Samples> users, DoublePredicate timeFits) {
        return users.stream().allMatch(user -> user.timesS().allMatch(timeFits));
    }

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
