# Imitations of what registrars and learning platforms export. Everyone in them is invented.
# `students` is "id name" for each. With `asks`, a person should confirm the reading.
brightspace:
  text: |
    OrgDefinedId,Username,Last Name,First Name,Email,Lab Points Grade <Numeric MaxPoints:20>,End-of-Line Indicator
    #00770001,#a.uno,Uno,Ana,a@example.edu,18,#
    #00770002,#b.dos,Dos,Beto,b@example.edu,,#
  students: [00770001 Ana Uno, 00770002 Beto Dos]
brightspace-usernames:
  text: |
    Username,Last Name,First Name,End-of-Line Indicator
    #auno,Uno,Ana,#
    #bdos,Dos,Beto,#
  students: [auno Ana Uno, bdos Beto Dos]
gradescope:
  text: |
    Name,SID,Email,Total Score,Status,Submission ID
    Ana Uno,30417722,a@example.edu,9.0,Graded,551200347
    Beto Dos,30419051,b@example.edu,7.5,Graded,551200912
  students: [30417722 Ana Uno, 30419051 Beto Dos]
classroom-english:
  text: |
    Last Name,First Name,Email Address,Homework 1,Quiz
    Date,,,3-Mar-2026,9-Mar-2026
    Points,,,10,100
    Class average,,,8.5,71
    Uno,Ana,a@example.edu,8,70
    Dos,Beto,b@example.edu,9,72
  students: [a@example.edu Ana Uno, b@example.edu Beto Dos]
classroom-spanish:
  text: |
    Apellidos,Nombre,Dirección de correo electrónico,Tarea 1
    Fecha,,,4 abr 2026
    Puntos,,,20
    Uno,Ana,a@example.edu,15
    Dos,Beto,b@example.edu,
  students: [a@example.edu Ana Uno, b@example.edu Beto Dos]
saved-by-pandas:
  text: |
    ,student_id,full_name
    0,52001.0,Ana Uno
    1,52017.0,Beto Dos
  students: [52001 Ana Uno, 52017 Beto Dos]
decimal-comma:
  text: |
    Legajo;Alumno
    52001,00;Uno, Ana
    52017,00;Dos, Beto
  students: ["52001 Uno, Ana", "52017 Dos, Beto"]
thousands-are-not-decimals:
  text: |
    Legajo;Alumno
    52.000;Ana Uno
    52.010;Beto Dos
  students: [52.000 Ana Uno, 52.010 Beto Dos]
chile-check-digit:
  text: |
    N°;RUN;Díg. Verif.;Paterno;Materno;Nombres;Carrera
    1;20.111.222;k;Uno;Rey;Ana María;Ingeniería Mecánica
    2;19.333.444;0;Dos;Paz;Beto;Ingeniería Civil
  students: [20.111.222-k Ana María Uno Rey, 19.333.444-0 Beto Dos Paz]
chile-check-digit-unheaded:
  text: |
    RUT;;Nombre
    11111111;1;Ana Uno
    22222222;2;Beto Dos
    10000013;K;Cora Tres
  students: [11111111-1 Ana Uno, 22222222-2 Beto Dos, 10000013-K Cora Tres]
chile-two-check-digits:
  text: |
    N°,Rol,DV,RUT,DV,Ap.Paterno,Ap.Materno,Nombres,VTR
    1,202341001,5,20111222,3,UNO,REY,ANA,1
    2,202341087,K,19333444,8,DOS,PAZ,BETO,2
  students: [20111222-3 ANA UNO REY, 19333444-8 BETO DOS PAZ]
peru:
  text: |
    UNIVERSIDAD DE EJEMPLO
    Curso:,Diseño de máquinas,Código:,MC516
    Docente:,Zoe Cero

    Nro,Cód. Alumno,Ape. Pat.,Ape. Mat.,Nombres,Celular
    1,20230145K,Uno,Rey,Ana,987000111
    2,20221178B,Dos,Paz,Beto,987000222
    Total de alumnos:,2
  students: [20230145K Ana Uno Rey, 20221178B Beto Dos Paz]
mexico-merged-header:
  text: |
    No.,No. de Control,Apellidos,,Nombre(s)
    ,,Paterno,Materno,
    1,21170345,Uno,Rey,Ana
    2,C21170399,Dos,Paz,Beto
  students: [21170345 Ana Uno Rey, C21170399 Beto Dos Paz]
mexico-account:
  text: |
    #,Cuenta,Nombre del Alumno(a),Plan,Correo
    1,318000111,UNO REY ANA,2016,a@example.edu
    2,319000452,DOS PAZ BETO,2023,b@example.edu
    Generado el 12/03/2026 10:15
  students: [318000111 UNO REY ANA, 319000452 DOS PAZ BETO]
colombia:
  text: |
    tipoDocumento,numeroDocumento,primerNombre,segundoNombre,primerApellido,segundoApellido,fechaNacimiento
    CC,1001000111,Ana,María,Uno,Rey,21/11/2004
    TI,1001000872,Beto,,Dos,Paz,15/03/2008
  students: [1001000111 Ana María Uno Rey, 1001000872 Beto Dos Paz]
argentina:
  text: |
    Actividad;Mecánica (6201)
    Comisión;K2

    L.U.;Apellido y Nombre/s;Estado;Teléfono
    123/21;Uno, Ana;Aceptada;1145550001
    87/22;Dos, Beto;Aceptada;1145550002
  students: ["123/21 Uno, Ana", "87/22 Dos, Beto"]
ecuador:
  text: |
    No.,C.I.,Nómina,Paralelo
    1,0102030405,UNO REY ANA,A
    2,1712345678,DOS PAZ BETO,B
  students: [0102030405 UNO REY ANA, 1712345678 DOS PAZ BETO]
spain:
  text: |
    D.N.I./Pasaporte;1er Apellido;2º Apellido;Nombre;Convocatoria
    00000001R;Uno;Rey;Ana;1
    X0000002W;Dos;;Beto;3
  students: [00000001R Ana Uno Rey, X0000002W Beto Dos]
course-code-in-every-row:
  text: |
    Código,Nombre asignatura,Ficha,Nombre alumno
    MEC301,Elementos de máquinas,77120,Ana Uno
    MEC301,Elementos de máquinas,77348,Beto Dos
  students: [77120 Ana Uno, 77348 Beto Dos]
peoplesoft:
  text: |
    Notify,Photo,Emplid,Name,Grade Basis,Units,Program and Plan,Level
    ,,004100231,"Uno,Ana",Graded,3.00,Engineering - Mechanical,Junior
    ,,004100877,"Dos,Beto",Graded,3.00,Engineering - Civil,Senior
  students: ["004100231 Uno,Ana", "004100877 Dos,Beto"]
banner:
  text: |
    Course Information
    Course Title,Machine Design - ME 340 01
    Term,Fall 2026
    CRN,40123

    Summary Class List
    Student Name,Banner ID,Registration Status,Level,Credit Hours
    "Uno, Ana M.",B00120034,**Web Registered**,Undergraduate,3
    "Dos, Beto",B00120981,Registered,Undergraduate,3
  students: ["B00120034 Uno, Ana M.", "B00120981 Dos, Beto"]
perm-numbers:
  text: |
    Enrl Cd,Perm #,Grade,Student Last,Student First Middle,Course ID,Section,Email
    01111,A700001,,UNO,ANA MARIA,ME156,0100,a@example.edu
    01129,7000452,,DOS,BETO,ME156,0200,b@example.edu
  students: [A700001 ANA MARIA UNO, 7000452 BETO DOS]
tab-separated-uid:
  text: "Term: 26F\nUID\tName\tE-mail\tMajor\n100-200-301\tUNO, ANA\ta@example.edu\tMECH\n100-200-877\tDOS, BETO\tb@example.edu\tAERO\n"
  students: ["100-200-301 UNO, ANA", "100-200-877 DOS, BETO"]
campus-login:
  text: |
    Semester,Course,Last Name,Preferred/First Name,MI,Campus ID,Advisor Name
    F26,24370,Uno,Ana,M,auno,Zoe Cero
    F26,24370,Dos,Beto,,bdos2,Yago Cien
  students: [auno Ana Uno, bdos2 Beto Dos]
sakai-with-roles:
  text: |
    Name,User ID,Email Address,Role,Groups
    "Cero, Zoe",zc1,z@example.edu,Instructor,
    "Uno, Ana",au2,a@example.edu,Student,Lab 1
    "Cien, Yago",yc9,y@example.edu,Teaching Assistant,Lab 1
    "Dos, Beto",bd7,b@example.edu,Student,Lab 2
  students: ["au2 Uno, Ana", "bd7 Dos, Beto"]
british:
  text: |
    Candidate No,Forename(s),Surname,Programme,Personal Tutor
    Y3800121,Ana,Uno,MEng Mechanical,Zoe Cero
    Y3800774,Beto,Dos,BEng Civil,Yago Cien
  students: [Y3800121 Ana Uno, Y3800774 Beto Dos]
database-names:
  text: |
    STU_NUM,LNAME,FNAME,DOB,ZIP
    880012,Uno,Ana,2004-11-21,47906
    880345,Dos,Beto,2005-03-15,47907
  students: [880012 Ana Uno, 880345 Beto Dos]
external-id:
  text: |
    External Id,Student(s),Area,Major,Advisor
    9100234,"Uno, Ana",EN,ME,Zoe Cero
    9100871,"Dos, Beto",EN,CE,Yago Cien
  students: ["9100234 Uno, Ana", "9100871 Dos, Beto"]
unknown-header-for-the-number:
  text: |
    ukco,family_name,given_name,branch,year
    610023,Uno,Ana,IPA,1
    610877,Dos,Beto,IPA,2
  students: [610023 Ana Uno, 610877 Beto Dos]
unknown-number-beside-an-email:
  text: |
    Name,Xref,Email
    Ana Uno,610023,a@example.edu
    Beto Dos,610877,b@example.edu
  students: [a@example.edu Ana Uno, b@example.edu Beto Dos]
  asks: true
another-language:
  text: |
    Lfd.;Matrikelnr;Nachname;Vorname;Studiengang
    1;4100231;Uno;Ana;Maschinenbau
    2;4100877;Dos;Beto;Maschinenbau
    3;4100912;Tres;Cora;Maschinenbau
  students: [4100231 Uno Ana, 4100877 Dos Beto, 4100912 Tres Cora]
  asks: true
no-header:
  text: |
    1,20230145,Ana Uno,a@example.edu
    2,20221178,Beto Dos,b@example.edu
  students: [20230145 Ana Uno, 20221178 Beto Dos]
no-header-and-two-numbers:
  text: |
    20230145,Ana Uno,987000111
    20221178,Beto Dos,987000222
  students: [20230145 Ana Uno, 20221178 Beto Dos]
  asks: true
row-numbers-headed-id:
  text: |
    ID,Matrícula,Nombre
    1,A0120034,Ana Uno
    2,A0120981,Beto Dos
    3,A0121002,Cora Tres
  students: [1 Ana Uno, 2 Beto Dos, 3 Cora Tres]
  asks: true
sections-one-after-another:
  text: |
    Sección 1
    Matrícula,Nombre
    A0120034,Ana Uno
    Sección 2
    Matrícula,Nombre
    A0120981,Beto Dos
    Firma del profesor: ________
  students: [A0120034 Ana Uno, A0120981 Beto Dos]
some-have-dropped:
  text: |
    Student ID,Name,Status
    880012,Ana Uno,Enrolled
    880345,Beto Dos,Dropped
  students: [880012 Ana Uno, 880345 Beto Dos]
  asks: true
moodle-participants:
  text: |
    Nombre,Apellido(s),"Dirección de correo",Grupos
    Ana,Uno,a@example.edu,
    Zoe,Cero,z@example.edu,
  students: [a@example.edu Ana Uno, z@example.edu Zoe Cero]
  asks: true
names-that-are-also-labels:
  text: |
    First name,Last name,Student number
    Max,Page,880012
    Nota,Media,880345
  students: [880012 Max Page, 880345 Nota Media]
rows-about-the-columns-in-any-language:
  text: |
    Last Name,First Name,Email Address,Quiz
    Data,,,3 de mar.
    Pontos,,,100
    Uno,Ana,a@example.edu,70
  students: [a@example.edu Ana Uno]
relatives-and-years:
  text: |
    Sl. No.,USN,Name of the Student,Father's Name,Year
    1,1XX21ME001,Ana Uno,Zenón Uno,2023
    2,1XX21ME002,Beto Dos,Yago Dos,2024
  students: [1XX21ME001 Ana Uno, 1XX21ME002 Beto Dos]
ids-that-are-also-labels:
  text: |
    id,name
    s1,Student 1
    page,Student 2
  students: [s1 Student 1, page Student 2]
only-ids-under-a-title:
  text: |
    Nombre,Diseño de máquinas
    Carné
    880012
  students: ["880012 "]
roles-under-any-header:
  text: |
    #,Persona,Identificador,Email,Cargo
    1,"Modelo Paz, Pedro",9111222-3,pedro@example.edu,Profesor de Cátedra
    2,"Cuatro Luz, Dino",19111222-3,dino@example.edu,Auxiliar
    3,"Uno Rey, Ana",20111222-2,ana@example.edu,Alumno
    4,"Dos Paz, Beto",20333444-3,beto@example.edu,Alumno
    5,"Tres Sol, Cora",21000111-5,cora@example.edu,Alumno
  students: ['20111222-2 Uno Rey, Ana', '20333444-3 Dos Paz, Beto', '21000111-5 Tres Sol, Cora']
  asks: true
university-and-national-numbers:
  text: |
    Núm.,NUA,Primer Apellido,Segundo Apellido,Nombre(s),Oportunidad,CURP
    1,345001,Uno,Rey,Ana,1,UORA040101MGTNYNA1
    2,345077,Dos,Paz,Beto,1,DOPB040202HGTSZTA2
    3,346120,Tres,,Cora,2,TEXC040303MGTRXRA3
  students: [345001 Ana Uno Rey, 345077 Beto Dos Paz, 346120 Cora Tres]
masked-national-numbers:
  text: |
    DNI;Apellidos, Nombre;Correo
    ***1234**;Uno Rey, Ana;ana@example.edu
    ***5678**;Dos Paz, Beto;beto@example.edu
    ***9012**;Tres Sol, Cora;cora@example.edu
  students: ['***1234** Uno Rey, Ana', '***5678** Dos Paz, Beto', '***9012** Tres Sol, Cora']
  asks: true
one-has-cancelled:
  text: |
    Código;Programa;Tipo Doc.;Nro. Documento;Primer Nombre;Segundo Nombre;Primer Apellido;Segundo Apellido;Estado
    2546;Mecánica;CC;1.001.234.567;Ana;María;Uno;Rey;Inscrito
    2546;Mecánica;TI;1.002.234.111;Beto;;Dos;Paz;Cancelado
    2547;Civil;CC;1.003.234.222;Cora;;Tres;Sol;Inscrito
  students: [1.001.234.567 Ana María Uno Rey, 1.002.234.111 Beto Dos Paz, 1.003.234.222 Cora Tres Sol]
  asks: true
banner-with-its-summary:
  text: |
    Course Information,,,,,
    Course Title,Statics - ME 2010 001,,,,
    Term,Fall 2026 - 202680,,,,
    CRN,81234,,,,
    Duration,08/24/2026 - 12/11/2026,,,,
    Status,Active,,,,
    ,,,,,
    Enrollment Counts,,,,,
    ,Maximum,Actual,Remaining,,
    Enrollment,40,3,37,,
    Wait List,5,0,5,,
    ,,,,,
    Summary Class List,,,,,
    Student Name,ID,Registration Status,Level,Credit Hours,Class
    "Uno, Ana M. (Confidential)",A00110011,**Web Registered**,Undergraduate,3,Junior
    "Dos, Beto",A00110154,**Registered**,Undergraduate,3,Senior
    "Tres, Cora",A00110412,Course Withdrawal,Undergraduate,0,Junior
  students: ['A00110011 Uno, Ana M. (Confidential)', 'A00110154 Dos, Beto', 'A00110412 Tres, Cora']
  asks: true
banner-report:
  text: |
    SFRSTCR_TERM_CODE,SFRSTCR_CRN,SPRIDEN_PIDM,SPRIDEN_ID,SPRIDEN_LAST_NAME,SPRIDEN_FIRST_NAME,SPRIDEN_MI,SFRSTCR_RSTS_CODE
    202680,81234,551201,A00110011,Uno,Ana,M,RW
    202680,81234,551377,A00110154,Dos,Beto,,RE
    202680,81234,551902,A00110412,Tres,Cora,,RW
  students: [A00110011 Ana Uno, A00110154 Beto Dos, A00110412 Cora Tres]
status-as-a-letter:
  text: |
    Class Roster, 3
    Term,Class Nbr,Subject,Catalog,Empl ID,Campus ID,Last,First Name,Middle,Preferred Name,Acad Prog,Status
    2268,10455,ME,201,0011001,auno,Uno,Ana,M,Anita,UENG,E
    2268,10455,ME,201,0011154,bdos,Dos,Beto,,Beto,UENG,E
    2268,10455,ME,201,0011412,ctres,Tres,Cora,,Cora,UENG,W
  students: [0011001 Ana Uno, 0011154 Beto Dos, 0011412 Cora Tres]
  asks: true
blackboard-with-one-unavailable:
  text: |
    "Apellidos"	"Nombre"	"Nombre de usuario"	"ID de alumno"	"Último acceso"	"Disponibilidad"	"Total [Total de puntos: hasta 0 Puntuación] |12345"
    "Uno"	"Ana"	"auno"	"110011"	"2026-09-01 10:00:00"	"Sí"	""
    "Dos"	"Beto"	"bdos"	"110154"	""	"Sí"	""
    "Tres"	"Cora"	"ctres"	"110412"	""	"No"	""
  students: [110011 Ana Uno, 110154 Beto Dos, 110412 Cora Tres]
  asks: true
two-lists-side-by-side:
  text: |
    N°,Matrícula,Nombre,,N°,Matrícula,Nombre
    1,110011,Ana Uno,,4,110500,Dino Cuatro
    2,110154,Beto Dos,,5,110600,Eva Cinco
    3,110412,Cora Tres,,,,
  students: [110011 Ana Uno, 110154 Beto Dos, 110412 Cora Tres]
  asks: true
second-list-with-other-columns:
  text: |
    Matrícula,Nombre,Correo
    110011,Ana Uno,ana@example.edu
    110154,Beto Dos,beto@example.edu
    110412,Cora Tres,cora@example.edu
    Nombre,Matrícula,Correo
    Dino Cuatro,110500,dino@example.edu
  students: [110011 Ana Uno, 110154 Beto Dos, 110412 Cora Tres, Nombre Matrícula, Dino Cuatro 110500]
  asks: true
assistants-below:
  text: |
    Código,Nombre,Correo
    110011,Ana Uno,ana@example.edu
    110154,Beto Dos,beto@example.edu
    110412,Cora Tres,cora@example.edu
    ,,
    Ayudantes,,
    100200,Dino Cuatro,dino@example.edu
  students: [110011 Ana Uno, 110154 Beto Dos, 110412 Cora Tres, 100200 Dino Cuatro]
  asks: true
waiting-list-below:
  text: |
    Student ID,Name,Major
    110011,Ana Uno,ME
    110154,Beto Dos,ME
    110412,Cora Tres,CE
    ,,
    Waitlisted Students,,
    Student ID,Name,Major
    100200,Dino Cuatro,ME
  students: [110011 Ana Uno, 110154 Beto Dos, 110412 Cora Tres, 100200 Dino Cuatro]
  asks: true
