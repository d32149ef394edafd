package slewsim.internal.policies.staggered;

/**
 * How hard timetables are searched for.
 *
 * @param mostTimetables beyond this many antennas, neighbours share a timetable; the search costs the square of it
 * @param settled a round that gains less than this share is the last
 */
public record Effort(int mostTimetables, double settled) {
    /** A timetable for every antenna, refined until little is left to gain. */
    public static final Effort FULL = new Effort(Integer.MAX_VALUE, 5e-4);
}
