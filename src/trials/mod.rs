//! Property tests and fuzzing. None of this is in the program.

#[cfg(test)]
mod properties;
mod readers;

/// Where libFuzzer, as `tests/fuzz/run` links it, hands each input to the reader that `MARCBOOK_READER` names.
#[cfg(fuzzing)]
#[unsafe(no_mangle)]
unsafe extern "C" fn LLVMFuzzerTestOneInput(data: *const u8, length: usize) -> i32 {
    static POOL: std::sync::LazyLock<rayon::ThreadPool> = std::sync::LazyLock::new(|| {
        rayon::ThreadPoolBuilder::new().num_threads(1).stack_size(crate::STACK_SIZE).build().unwrap()
    });
    let name = std::env::var("MARCBOOK_READER").unwrap();
    let (_, read) = readers::ALL.into_iter().find(|(known, _)| *known == name).unwrap();
    // SAFETY: libFuzzer gives `length` bytes at `data`, which stay as they are until this returns.
    let bytes = unsafe { std::slice::from_raw_parts(data, length) };
    POOL.install(|| readers::try_out(read, bytes));
    0
}
