package slewsim.internal.solver.deadline;

/**
 * How a task is divided between its device and the server.
 *
 * @param serverStartS when a core starts on the bits that are sent
 */
record Placement(Request request, double sentBits, double serverStartS) {
    double localBits() {
        return request.bits() - sentBits;
    }
}
