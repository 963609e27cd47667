! Input and output on the unit numbers of the host, which only the Fortran run time knows. Each returns IOSTAT.

integer(c_int) function dodona_read_line(unit, buffer, capacity, length) bind(c)
  use, intrinsic :: iso_c_binding
  implicit none
  integer(c_int), value :: unit, capacity
  type(c_ptr), value :: buffer
  integer(c_int), intent(out) :: length
  character(len=capacity), pointer :: line
  call c_f_pointer(buffer, line)
  read (unit, '(a)', iostat=dodona_read_line) line
  length = len_trim(line)
end function

integer(c_int) function dodona_write_line(unit, buffer, length) bind(c)
  use, intrinsic :: iso_c_binding
  implicit none
  integer(c_int), value :: unit, length
  type(c_ptr), value :: buffer
  character(len=length), pointer :: line
  call c_f_pointer(buffer, line)
  write (unit, '(a)', iostat=dodona_write_line) line
end function

! The actions are those of UnitAction in units.hpp.
integer(c_int) function dodona_act_on_unit(unit, action) bind(c)
  use, intrinsic :: iso_c_binding
  implicit none
  integer(c_int), value :: unit, action
  select case (action)
  case (0)
    flush (unit, iostat=dodona_act_on_unit)
  case (1)
    rewind (unit, iostat=dodona_act_on_unit)
  case (2)
    backspace (unit, iostat=dodona_act_on_unit)
  case (3)
    read (unit, iostat=dodona_act_on_unit)
  case default
    close (unit, status='delete', iostat=dodona_act_on_unit)
  end select
end function

integer(c_int) function dodona_move_state(unit, writes, counters, numbers) bind(c)
  use, intrinsic :: iso_c_binding
  implicit none
  integer(c_int), value :: unit, writes
  integer(c_int), intent(inout) :: counters(5)
  real(c_double), intent(inout) :: numbers(100)
  if (writes /= 0) then
    write (unit, iostat=dodona_move_state) counters, numbers
  else
    read (unit, iostat=dodona_move_state) counters, numbers
  end if
end function
