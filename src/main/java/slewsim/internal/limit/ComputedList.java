package slewsim.internal.limit;

import java.util.AbstractList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;

/** An immutable list whose items are made when they are asked for, so that a million of them take no memory. */
public final class ComputedList<T> extends AbstractList<T> implements RandomAccess {
    private final int size;
    private final IntFunction<T> item;

    /** {@code item} must give the same each time, on any thread. */
    public ComputedList(int size, IntFunction<T> item) {
        this.size = size;
        this.item = item;
    }

    /** Each item of an immutable list, changed. */
    public static <S, T> List<T> mapped(List<S> source, Function<S, T> change) {
        return new ComputedList<>(source.size(), index -> change.apply(source.get(index)));
    }

    /** Immutable lists, one after another. */
    public static <T> List<T> joined(List<List<T>> parts) {
        NavigableMap<Integer, List<T>> byStart = new TreeMap<>();
        int size = 0;
        for (List<T> part : parts) {
            byStart.put(size, part);
            size += part.size();
        }
        return new ComputedList<>(size, index -> {
            Map.Entry<Integer, List<T>> part = Objects.requireNonNull(byStart.floorEntry(index));
            return part.getValue().get(index - part.getKey());
        });
    }

    @Override
    public T get(int index) {
        return item.apply(Objects.checkIndex(index, size));
    }

    @Override
    public int size() {
        return size;
    }
}
