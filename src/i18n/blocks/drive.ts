import { t } from '../text';

export const engineText = {
  group: t('Engine', 'Mesin'),
  power: t('Rated power', 'Daya maksimum'),
  speed: t('Speed at rated power', 'Putaran pada daya maksimum'),
  peakTorque: t('Peak torque', 'Torsi maksimum'),
  peakTorqueSpeed: t('Speed at peak torque', 'Putaran pada torsi maksimum'),
  serviceFactor: t('Correction factor on the load', 'Faktor koreksi beban'),
  ratedTorque: t('Torque at rated power', 'Torsi pada daya maksimum'),
  highestTorque: t('Highest torque', 'Torsi tertinggi'),

  designTorque: t('Design torque', 'Momen puntir rencana'),
  note: t(
    'Parts are rated at the design torque and the rated speed together, without losses, which is on the safe side.',
    'Semua bagian dinilai pada momen puntir rencana sekaligus putaran daya maksimum, tanpa rugi-rugi, sehingga berada di sisi aman.',
  ),
  torqueCheck: t('Peak torque against power', 'Torsi maksimum terhadap daya'),
  torqueAdvice: t(
    'The rated power alone takes {0}; the stated peak torque gives only {1} at that speed. Check the engine data and their units.',
    'Daya maksimum saja sudah memerlukan {0}; torsi maksimum yang diisi hanya memberi {1} pada putaran itu. Periksa data mesin dan satuannya.',
  ),
  powerCheck: t('Power at peak torque', 'Daya pada torsi maksimum'),
  powerAdvice: t(
    'The peak torque at its speed gives more than the rated power; it can be at most {0}. Check the engine data and their units.',
    'Daya pada torsi maksimum melebihi daya maksimum; torsi itu paling besar {0}. Periksa data mesin dan satuannya.',
  ),
};

export const chainText = {
  group: t('Chain drive', 'Transmisi rantai'),
  driverTeeth: t('Teeth, front sprocket', 'Jumlah gigi sproket depan'),
  drivenTeeth: t('Teeth, rear sprocket', 'Jumlah gigi sproket belakang'),
  size: t('Chain', 'Nomor rantai'),
  distance: t('Center distance wanted', 'Jarak sumbu yang diinginkan'),
  neededSafety: t('Safety needed', 'Faktor keamanan yang diperlukan'),
  pitch: t('Pitch', 'Jarak bagi'),
  breakingLoad: t('Breaking load', 'Batas kekuatan'),
  ratio: t('Ratio', 'Perbandingan putaran'),
  sprocket: [
    t('Pitch diameter, front sprocket', 'Diameter jarak bagi sproket depan'),
    t('Pitch diameter, rear sprocket', 'Diameter jarak bagi sproket belakang'),
  ],
  length: t('Length in pitches', 'Panjang dalam jarak bagi'),
  links: t('Links', 'Jumlah mata rantai'),
  actualDistance: t('Center distance with these links', 'Jarak sumbu dengan mata rantai ini'),
  velocity: t('Highest chain speed', 'Kecepatan rantai tertinggi'),
  pull: t('Largest pull', 'Gaya tarik terbesar'),
  safety: t('Safety against breaking', 'Faktor keamanan terhadap putus'),
  sprocketsClear: t(
    'The sprockets must clear each other; increase the center distance.',
    'Kedua sproket tidak boleh bersinggungan; perbesar jarak sumbu.',
  ),
  check: t('Chain strength', 'Kekuatan rantai'),
  advice: t(
    'Take a chain with a breaking load of {0}, or a front sprocket of about {1} teeth.',
    'Pakai rantai dengan batas kekuatan {0}, atau sproket depan sekitar {1} gigi.',
  ),
  linksEquation: t('Lp rounded up to an even number', 'Lp dibulatkan ke atas ke bilangan genap'),
};

export const lubricationText = {
  title: t('Lubrication', 'Pelumasan'),
  fastest: t('Highest pitch-line velocity', 'Kecepatan keliling tertinggi'),
  slowest: t('Lowest pitch-line velocity', 'Kecepatan keliling terendah'),
  method: t('Method', 'Cara pelumasan'),
  methods: { splash: t('splash', 'percik'), spray: t('spray', 'semprot') },
  viscosity: t('Viscosity at 40 °C for the slowest mesh', 'Viskositas pada 40 °C untuk kaitan paling lambat'),
  grade: t('Oil grade, ISO VG', 'Tingkat minyak, ISO VG'),
  note: t(
    "Both are rules of thumb. Where the gears share the engine's oil, or run with synchronizers or wet clutches, the maker's oil governs.",
    'Keduanya kaidah praktis. Jika roda gigi memakai minyak mesin, atau bekerja dengan sinkroniser atau kopling basah, ikuti minyak anjuran pabrik.',
  ),
};

export const vehicleText = {
  group: t('Vehicle', 'Kendaraan'),
  mass: t('Mass, loaded', 'Massa bermuatan'),
  tire: t('Tire size', 'Ukuran ban'),
  tireHint: t('Such as 140/70-17, 165R13 or 2.50-17.', 'Misalnya 140/70-17, 165R13, atau 2.50-17.'),
  wheelDiameter: t('Wheel diameter', 'Diameter roda'),
  rolling: t('Rolling resistance coefficient', 'Koefisien tahanan gelinding'),
  dragArea: t('Drag coefficient times frontal area', 'Koefisien hambat kali luas muka'),
  efficiency: t('Efficiency of the driveline', 'Efisiensi penerusan daya'),
  useTire: t('Take the wheel diameter from the tire size', 'Ambil diameter roda dari ukuran ban'),
  tireTaken: t('The wheel diameter is now {0} mm.', 'Diameter roda kini {0} mm.'),
  badTire: t(
    'Tire size: got "{0}"; write it like 140/70-17, 165R13 or 2.50-17.',
    'Ukuran ban: diisi "{0}"; tulis seperti 140/70-17, 165R13, atau 2.50-17.',
  ),
  roadTitle: t('Engine range and road load', 'Rentang mesin dan tahanan jalan'),
  lowSpeed: t('Low end of the engine range', 'Batas bawah rentang putaran'),
  rollingResistance: t('Rolling resistance', 'Tahanan gelinding'),
  rangeNote: t(
    'Torque is taken as linear from its peak to rated power; without a speed for the peak, from half the rated speed. The engine is not run beyond its rated speed.',
    'Torsi dianggap linear dari puncaknya sampai daya maksimum; tanpa putaran puncak, mulai dari setengah putaran daya maksimum. Mesin tidak diputar melebihi putaran daya maksimum.',
  ),
  title: t('Road performance', 'Kinerja di jalan'),
  totalRatio: t('Ratio from engine to wheel', 'Perbandingan dari mesin ke roda'),
  step: t('Step from the gear below', 'Langkah dari gigi sebelumnya'),
  stepEquation: t('φ = itot of the gear below / itot', 'φ = itot gigi sebelumnya / itot'),
  balanceEquation: t(
    'Where the line through F₁ and F₂ meets the road load',
    'Titik potong garis F₁-F₂ dengan tahanan jalan',
  ),
  ratedPower: t('Rated power', 'Daya maksimum'),
  lowRoadSpeed: t('Road speed at the low end', 'Kecepatan pada batas bawah'),
  ratedRoadSpeed: t('Road speed at rated power', 'Kecepatan pada daya maksimum'),
  peakPull: t('Tractive force at the low end', 'Gaya traksi pada batas bawah'),
  ratedPull: t('Tractive force at rated power', 'Gaya traksi pada daya maksimum'),
  roadLoad: t('Road load at that speed', 'Tahanan jalan pada kecepatan itu'),
  slope: t('Change of force per km/h', 'Perubahan gaya per km/jam'),
  balance: t('Speed at which force meets road load', 'Kecepatan saat traksi sama dengan tahanan'),
  reachable: t('Highest speed on the level', 'Kecepatan tertinggi di jalan datar'),
  reachableNote: t(
    'A highest speed of 0 means that the gear cannot hold any speed within the engine range. Grades assume that the tires grip.',
    'Kecepatan tertinggi 0 berarti gigi itu tidak mampu mempertahankan kecepatan dalam rentang putaran mesin. Tanjakan dihitung dengan anggapan ban tidak selip.',
  ),
  grade: t('Steepest grade', 'Tanjakan tercuram'),
  summaryTitle: t('Top speed and grade', 'Kecepatan tertinggi dan tanjakan'),
  topSpeed: t('Top speed', 'Kecepatan tertinggi'),
  speedChart: t('Road speed in each gear', 'Kecepatan pada tiap gigi'),
  tractionChart: t('Tractive force and road load', 'Gaya traksi dan tahanan jalan'),
  roadSpeed: t('Road speed', 'Kecepatan kendaraan'),
  engineSpeed: t('Engine speed', 'Putaran mesin'),
  force: t('Force', 'Gaya'),
  levelRoad: t('Road load, level', 'Tahanan jalan datar'),
  pullCheck: t('Grade in the lowest gear', 'Tanjakan pada gigi terendah'),
  pullAdvice: t(
    'The vehicle cannot move on a level road. Use a larger total ratio or a stronger engine, or check the mass.',
    'Kendaraan tidak dapat bergerak di jalan datar. Perbesar perbandingan total atau daya mesin, atau periksa massanya.',
  ),
  peakBelowRated: t(
    'The speed at peak torque must be below the speed at rated power.',
    'Putaran pada torsi maksimum harus di bawah putaran pada daya maksimum.',
  ),
};
