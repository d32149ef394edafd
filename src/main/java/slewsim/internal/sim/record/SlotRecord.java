package slewsim.internal.sim.record;

/**
 * A slot as it turned out.
 *
 * @param endS when the user stopped: at the slot's end, or earlier if it left or had nothing more to send
 * @param plannedBits what the whole slot would carry at the γ that it was planned for
 * @param outageS how long the link could not carry a planned rate
 * @param interferenceLossBits what it would have carried more without other stations' users
 * @param rotationLossBits what it would have carried more again, had turning taken no time; air time that
 *     passed unused before it while antennas turned counts too, at its planned rate
 * @param pointingLossBits what it would have carried more again, had every antenna faced its user
 * @param meanSnr the received SNR, linear, averaged over its time
 * @param meanSinr likewise, with interference
 */
public record SlotRecord(
        long frame,
        String station,
        String user,
        double startS,
        double endS,
        double powerW,
        double plannedBits,
        double bits,
        double outageS,
        double interferenceLossBits,
        double rotationLossBits,
        double pointingLossBits,
        double meanSnr,
        double meanSinr) {}
