package slewsim.internal.report.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import slewsim.internal.report.run.Tallies.Quantity;

class TalliesTest {
    @TempDir
    Path folder;

    /** Frames of 0.5 s, in each of which {@code present} lists the users; user n gets n bits. Frame 4 is left half-way. */
    private Tallies read(int frames, int warmup, IntFunction<IntStream> present) throws IOException {
        StringBuilder frameRows =
                new StringBuilder("frame,users,mode,resolved,feasible,rate_bps,planned_bits,ideal_bits\n");
        StringBuilder userRows = new StringBuilder("frame,user,bits,slot_s,present_s\n");
        for (int frame = 0; frame < frames; frame++) {
            int[] users = present.apply(frame).toArray();
            frameRows.append(frame + "," + users.length + ",fixed,0,1,0,0,0\n");
            for (int user : users) {
                userRows.append(
                        frame + ",u" + user + "," + user + "," + frame % 2 + "," + (frame == 4 ? 0.25 : 0.5) + "\n");
            }
        }
        FrameSeries run = new FrameSeries(Files.writeString(folder.resolve("frames.csv"), frameRows), frames, 0.5);
        return Tallies.ofUsers(Files.writeString(folder.resolve("users.csv"), userRows), run, warmup);
    }

    @Test
    void totalsCoverTheFramesAfterTheWarmUpInWhichAUserTookPart() throws IOException {
        Tallies users = read(10, 2, frame -> frame < 5 ? IntStream.of(3) : IntStream.of(8));

        Tallies.Tally early = users.listed().get(0);
        assertThat(List.of(early.frames, (long) early.sum(Quantity.SERVED))).containsExactly(3L, 1L);
        assertThat(early.mean(Quantity.USER_RATE)).isEqualTo(9 / 1.25);
        assertThat(users.listed().get(1).overTime.get(Quantity.USER_RATE).startFrame(0))
                .isEqualTo(5);
    }

    @Test
    void aFrameThatAUserLeftCountsForTheTimeThatItWasThere() throws IOException {
        Series rate =
                read(5, 0, frame -> IntStream.of(3)).listed().get(0).overTime.get(Quantity.USER_RATE);

        assertThat(rate.bins()).extracting(bin -> bin.mean).containsExactly(6.0, 6.0, 6.0, 6.0, 12.0);
        assertThat(rate.coarser(5).bins().get(0).mean).isCloseTo(15 / 2.25, within(1e-12));
    }

    @Test
    void usersWhoKeepReturningCannotOutgrowThePage() throws IOException {
        Tallies users = read(5000, 0, frame -> IntStream.of(frame % 100));

        List<Tallies.Tally> charted =
                users.listed().stream().filter(user -> !user.overTime.isEmpty()).toList();
        assertThat(users.count()).isEqualTo(100);
        // Each user's series spans 4901 frames, and 16 of those fit in 80,000.
        assertThat(charted).isEqualTo(users.listed().subList(0, 16));
        assertThat(users.listed()).allMatch(user -> user.frames == 50);
    }
}
