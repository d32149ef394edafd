package slewsim.internal.solver.deadline;

import java.util.ArrayList;
import java.util.List;
import slewsim.model.Portion;

/**
 * How a task is divided between its device and the server.
 *
 * @param serverStartS when a core starts on the bits that are sent
 */
record Placement(Request request, double sentBits, double serverStartS) {
    /** Each user's placements, in their order. */
    static List<List<Placement>> byUser(List<Placement> placements, int users) {
        List<List<Placement>> byUser = new ArrayList<>(users);
        while (byUser.size() < users) {
            byUser.add(new ArrayList<>());
        }
        placements.forEach(placed -> byUser.get(placed.user()).add(placed));
        return byUser;
    }

    int user() {
        return request.user();
    }

    double localBits() {
        return request.bits() - sentBits;
    }

    Placement sending(double bits) {
        return new Placement(request, bits, serverStartS);
    }

    Portion portion(double bits) {
        return new Portion(request.task().id(), bits);
    }
}
