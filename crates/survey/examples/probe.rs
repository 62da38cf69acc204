//! t
fn main() {
    let mode: u32 = std::env::args().nth(1).unwrap().parse().unwrap();
    if mode == 9 { for (q, o) in survey::quartic_classes() { let r = survey::probe(q, 0); println!("{o} {} {q}", r.1); } return; }
    for line in std::io::stdin().lines() {
        let line = line.unwrap(); let text = line.splitn(3, ' ').nth(2).unwrap();
        let mut o = boolfn::ParseOptions::default(); o.variables = Some(8); o.first_index = Some(0);
        let f = if text == "0" { boolfn::BooleanFunction::zero(8).unwrap() } else { boolfn::BooleanFunction::parse_with_remarks(text, &o).unwrap().0 };
        let t = std::time::Instant::now();
        println!("{:?} {:.2}", survey::probe(survey::Quartic::of(&f).unwrap(), mode), t.elapsed().as_secs_f64());
    }
}
