package slewsim;

import java.util.NoSuchElementException;

/** A run that goes on one frame at a time. It holds no thread and no file, so it can be dropped at any point. */
public interface SteppedRun {
    /** Whether a frame is left to run. */
    boolean hasNext();

    /**
     * Runs to the end of the next frame. The frame after it may already have been planned by then; to act between the
     * two, use {@link RunListener#frameEnded}.
     *
     * @throws NoSuchElementException if no frame is left
     */
    FrameResult step();

    /** Ends the run, if it has not ended, and sums up the frames so far. */
    RunResult finish();
}
