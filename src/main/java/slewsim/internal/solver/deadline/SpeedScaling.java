package slewsim.internal.solver.deadline;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import slewsim.internal.solver.deadline.Sender.OperatingPoint;

/**
 * Slows CPUs and radios down as far as the deadlines allow, to save energy.
 *
 * <p>Air time gets a price in watts. That fixes each radio's power and its cost of a bit, and so the CPU speed at which
 * a bit costs the same. The lowest price that meets every deadline is found by bisection. If it was the server that
 * needed the faster CPUs, the radios keep their cheapest power.
 */
final class SpeedScaling {
    /** A link may be weaker than planned, so saving energy may use only this share of the time to a deadline. */
    private static final double SENDING_SHARE = 0.9;

    private static final double LEAST_PRICE_W = 1e-12;
    private static final double MOST_PRICE_W = 1e9;
    private static final int HALVINGS = 10;

    private final Problem problem;
    private final List<Request> requests;
    private final List<OperatingPoint> fastest;
    private final double[] leastHz;

    private SpeedScaling(Problem problem, List<Request> requests, List<OperatingPoint> fastest) {
        this.problem = problem;
        this.requests = requests;
        this.fastest = fastest;
        this.leastHz = new double[fastest.size()];
        double[] bits = new double[leastHz.length];
        for (Request request : requests) {
            int m = request.user();
            if (!request.hasDeadline() || problem.senders().get(m).hurries()) {
                leastHz[m] = Double.POSITIVE_INFINITY;
            } else if (!request.sendable()) {
                bits[m] += request.bits();
                leastHz[m] = Math.max(
                        leastHz[m],
                        (1 + 1e-9) * bits[m] * problem.senders().get(m).device().cyclesPerBit() / request.dueS());
            }
        }
    }

    /** A slower schedule for these tasks, if there is one. */
    static Optional<ListSchedule> slowest(Problem problem, List<Request> requests, List<OperatingPoint> fastest) {
        SpeedScaling scaling = new SpeedScaling(problem, requests, fastest);
        Optional<ListSchedule> free = scaling.at(0, 0);
        if (free.isPresent()) {
            return free;
        }
        double low = LEAST_PRICE_W;
        double high = MOST_PRICE_W;
        for (int i = 0; i < HALVINGS; i++) {
            double priceW = Math.sqrt(low * high);
            if (scaling.at(priceW, priceW).isPresent()) {
                high = priceW;
            } else {
                low = priceW;
            }
        }
        double priceW = high;
        return scaling.at(priceW, 0).or(() -> scaling.at(priceW, priceW));
    }

    private Optional<ListSchedule> at(double cpuPriceW, double radioPriceW) {
        List<OperatingPoint> points = new ArrayList<>(fastest.size());
        for (int m = 0; m < leastHz.length; m++) {
            Sender sender = problem.senders().get(m);
            double cpuHz = Math.max(leastHz[m], sender.cpuHzAt(cpuPriceW, problem.wholeTasks()));
            points.add(
                    Double.isInfinite(leastHz[m])
                            ? fastest.get(m)
                            : sender.sustained(Math.min(fastest.get(m).cpuHz(), cpuHz), sender.powerAt(radioPriceW)));
        }
        ListSchedule schedule = new ListSchedule(problem, points, ListSchedule.Split.THRIFTY, SENDING_SHARE);
        return schedule.placeAll(requests) ? Optional.of(schedule) : Optional.empty();
    }
}
