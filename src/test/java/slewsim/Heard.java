package slewsim;

import java.util.ArrayList;
import java.util.List;

/** Keeps all that a run reports. */
public final class Heard implements RunListener {
    public final List<FrameResult> frames = new ArrayList<>();
    public final List<TaskResult> tasks = new ArrayList<>();

    @Override
    public void frameEnded(FrameResult frame) {
        frames.add(frame);
    }

    @Override
    public void taskEnded(TaskResult task) {
        tasks.add(task);
    }

    /** Every user's figures in every frame, which compare exactly. */
    public List<List<UserResult>> userRows() {
        return frames.stream().map(FrameResult::users).toList();
    }
}
