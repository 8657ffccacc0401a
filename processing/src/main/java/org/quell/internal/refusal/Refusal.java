package org.quell.internal.refusal;

import java.util.Optional;
import org.quell.recording.DataException;

/** A request that cannot be met as things stand, with what would let it go ahead. */
public final class Refusal extends DataException {
    private static final long serialVersionUID = 1L;

    private final transient Remedy remedy;

    public Refusal(String message, Remedy remedy) {
        super(message);
        this.remedy = remedy;
    }

    /** The remedy of a failure, if it is a refusal. */
    public static Optional<Remedy> remedyOf(Throwable failure) {
        return failure instanceof Refusal refusal ? Optional.of(refusal.remedy) : Optional.empty();
    }
}
