//! Every method against ranking each listed family, and the large censuses.

use std::collections::BTreeMap;

use census::*;

fn job(n: u32, b: u32, spread_type: SpreadType, pool: Pool, method: Method) -> Job {
    let mut job =
        Job::new(Selection::new(Parameters::new(n, b).unwrap(), spread_type, pool).unwrap());
    job.method = method;
    job
}

fn ranks(job: Job) -> BTreeMap<u32, u64> {
    Census::take(job).unwrap().ranks().collect()
}

#[test]
fn orbits_and_direct_match_a_plain_loop() {
    let sizes = [
        (2, 1, 0x3),
        (4, 1, 0x7),
        (4, 2, 0x3),
        (6, 1, 0xd),
        (6, 3, 0x3),
        (8, 1, 0x1f),
        (8, 2, 0x7),
        (8, 4, 0x3),
    ];
    for ((n, b, modulus), spread_type) in
        sizes.into_iter().flat_map(|size| SpreadType::ALL.map(|t| (size, t)))
    {
        let parameters = Parameters::new(n, b).unwrap().with_modulus(modulus).unwrap();
        for selection in
            Pool::ALL.iter().flat_map(|&pool| Selection::new(parameters.clone(), spread_type, pool))
        {
            let mut wanted = BTreeMap::new();
            for family in selection.families() {
                *wanted
                    .entry(rank::two_rank(&spread::construct(&family).unwrap()).unwrap())
                    .or_default() += 1;
            }
            assert_eq!(selection.why_empty().is_some(), wanted.is_empty());
            for method in [Method::Orbits, Method::Direct] {
                let mut job = Job::new(selection.clone());
                job.method = method;
                assert_eq!(ranks(job), wanted, "{selection} by {method:?}");
            }
            for orbit in orbits(&selection).unwrap() {
                assert!(orbit.family.polynomials().iter().all(|p| selection.pool().contains(p, b)));
            }
        }
    }
}

#[test]
fn the_methods_agree_at_twelve_variables() {
    let [by_orbits, direct] = [Method::Orbits, Method::Direct]
        .map(|method| ranks(job(12, 2, SpreadType::Plus, Pool::Augmented, method)));
    assert_eq!(by_orbits, direct);
}

#[test]
fn the_largest_complete_censuses() {
    for (n, b, functions, orbits) in [(10, 1, 1_166_803_110, 7217), (12, 2, 4_996_530, 3493)] {
        let census =
            Census::take(job(n, b, SpreadType::Minus, Pool::Projective, Method::Orbits)).unwrap();
        assert_eq!((census.functions(), census.orbits()), (functions, Some(orbits)));
        assert!(census.ranks().all(|(rank, _)| census.verdict(rank).not_desarguesian == (b == 2)));
    }
}

#[test]
fn classes_do_not_depend_on_the_method() {
    let classes = |method| {
        let mut job = job(8, 2, SpreadType::Minus, Pool::Augmented, method);
        job.classes = Some(Limits::default());
        let census = Census::take(job).unwrap();
        census
            .classes()
            .unwrap()
            .iter()
            .map(|class| (class.canonical.clone(), class.count))
            .collect::<BTreeMap<_, _>>()
    };
    assert_eq!(classes(Method::Orbits).len(), 11);
    assert_eq!(classes(Method::Orbits), classes(Method::Direct));

    let mut hurried = job(8, 2, SpreadType::Plus, Pool::Augmented, Method::Orbits);
    hurried.classes = Some(Limits::with_nodes(2));
    let census = Census::take(hurried).unwrap();
    assert_eq!((census.classes(), census.undecided()), (Some(Vec::new()), 82));
}

#[test]
fn a_sample_depends_on_its_seed_alone_and_brackets_the_truth() {
    let sample = |seed, threads| {
        let job =
            job(8, 2, SpreadType::Minus, Pool::Projective, Method::Sample { size: 20_000, seed });
        rayon::ThreadPoolBuilder::new()
            .num_threads(threads)
            .build()
            .unwrap()
            .install(|| Census::take(job))
            .unwrap()
    };
    let census = sample(1, 1);
    assert_eq!(census, sample(1, 5));
    assert!(!census.ranks().eq(sample(2, 1).ranks()));
    let exact = ranks(job(8, 2, SpreadType::Minus, Pool::Projective, Method::Orbits));
    for (rank, count) in census.ranks() {
        let (share, truth) = (census.share(count).unwrap(), exact[&rank] as f64 / 630.0);
        assert!((truth - share.estimate).abs() < share.high - share.low, "rank {rank}");
    }
}

#[test]
fn impossible_jobs_are_refused() {
    for (n, b) in [(12, 1), (16, 2), (24, 1)] {
        let error =
            Census::new(job(n, b, SpreadType::Plus, Pool::Strict, Method::Orbits)).unwrap_err();
        assert!(error.to_string().contains("--sample"), "{error}");
    }
    assert!(
        Census::new(job(
            32,
            2,
            SpreadType::Plus,
            Pool::Strict,
            Method::Sample { size: 1, seed: 0 }
        ))
        .is_err()
    );
    assert!(["0/3", "4/3", "1", "1/0", "a/b"].iter().all(|text| text.parse::<Shard>().is_err()));
}
