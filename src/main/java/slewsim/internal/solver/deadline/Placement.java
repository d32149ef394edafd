package slewsim.internal.solver.deadline;

/**
 * How a task is divided between its device and the server.
 *
 * @param serverStartS when a core starts on the bits that are sent
 * @param spread whether one core would be late, so that they must be sent at once and computed on several
 */
record Placement(Request request, double sentBits, double serverStartS, boolean spread) {
    Placement(Request request, double sentBits, double serverStartS) {
        this(request, sentBits, serverStartS, false);
    }

    double localBits() {
        return request.bits() - sentBits;
    }
}
