package slewsim.internal.python;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import slewsim.policy.Survey;
import slewsim.policy.User;

/**
 * A station's site survey, as Python takes it.
 *
 * @param bestPointing the action that points the mounts as {@code best_fixed} does, row by row
 * @param users the id in each sample
 * @param numbers for each sample in turn: its replication, its instant, x, y and z, and the action that aims at it
 */
public record SurveyTable(DoubleBuffer bestPointing, List<String> users, DoubleBuffer numbers) {
    static SurveyTable of(Survey survey, TargetMap map) {
        List<String> ids = new ArrayList<>();
        DoubleStream.Builder numbers = DoubleStream.builder();
        List<List<List<User>>> worlds = survey.samples();
        for (int world = 0; world < worlds.size(); world++) {
            for (int instant = 0; instant < worlds.get(world).size(); instant++) {
                for (User user : worlds.get(world).get(instant)) {
                    ids.add(user.id());
                    numbers.add(world).add(instant);
                    DoubleStream.of(user.positionM().toArray()).forEach(numbers);
                    DoubleStream.of(map.point(user.aim().get(user.aim().size() / 2))
                                    .toArray())
                            .forEach(numbers);
                }
            }
        }
        DoubleStream pointing = survey.bestPointing().stream()
                .flatMapToDouble(
                        boresight -> DoubleStream.of(map.point(boresight).toArray()));
        return new SurveyTable(
                DoubleBuffer.wrap(pointing.toArray()),
                ids,
                DoubleBuffer.wrap(numbers.build().toArray()));
    }
}
