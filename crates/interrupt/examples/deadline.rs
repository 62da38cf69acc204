//! Counts until another thread throws the switch.

fn main() {
    let (switch, mut count) = (interrupt::Switch::new(), 0u64);
    switch.heed();
    std::thread::spawn(move || {
        std::thread::sleep(std::time::Duration::from_millis(10));
        switch.throw();
    });
    let outcome = interrupt::catch(|| {
        while count < u64::MAX {
            interrupt::check();
            count += 1;
        }
    });
    println!("{outcome:?} at {count}");
}
